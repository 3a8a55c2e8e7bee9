import '@porthole/react/styles.css';

export * from '@porthole/react/forms';
