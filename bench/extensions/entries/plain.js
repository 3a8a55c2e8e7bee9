export * from '@porthole/react';
