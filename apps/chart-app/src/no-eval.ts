import { config } from 'zod/v4/core';

// Otherwise zod tries eval as the SDK's schemas load, which hosts report as a policy violation.
config({ jitless: true });
