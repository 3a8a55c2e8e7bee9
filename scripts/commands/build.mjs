export { buildPackages as default } from '../workspace/builds.mjs';
