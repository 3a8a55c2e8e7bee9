export { default as Form } from '@rjsf/core';
export { default as validator } from '@rjsf/validator-ajv8';
