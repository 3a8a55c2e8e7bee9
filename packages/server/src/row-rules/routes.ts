import {
  rowRuleListQuerySchema,
  rowRuleInputSchema,
  rowRuleUpdateSchema,
} from '@porthole/protocol';
import type { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import type { Services } from '../services.ts';
import { RowRuleService } from './row-rule-service.ts';

export function rowRuleRoutes(services: Services): Hono<AppEnv> {
  return objectRoutes(new RowRuleService(services), {
    list: rowRuleListQuerySchema,
    create: rowRuleInputSchema,
    update: rowRuleUpdateSchema,
  });
}
