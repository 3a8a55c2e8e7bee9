export { launch, type Launched, type LaunchOptions } from './launcher/launch.ts';
export { sharedPorthole } from './launcher/shared-porthole.ts';
