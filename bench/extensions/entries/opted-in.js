export * from '@porthole/react';
export * from '@porthole/react/extensions';
