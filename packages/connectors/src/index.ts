export * from './contract/connector.ts';
export * from './contract/connector-error.ts';
export * from './contract/dynamic-field.ts';
export * from './contract/load-driver.ts';
export * from './contract/session.ts';
