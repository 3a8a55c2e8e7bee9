import type { AnnotationData } from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { notFound } from '../http/api-error.ts';

/** A placeholder: no route stores a layer, so none is found. */
export class Annotations {
  data(
    _principal: Principal,
    layerId: number,
    _reach: { orOwnedBy: (string | null)[] },
  ): Promise<AnnotationData> {
    return Promise.reject(notFound(`The annotation layer ${layerId}`));
  }

  requireReadable(_principal: Principal, layerId: number): Promise<void> {
    return Promise.reject(notFound(`The annotation layer ${layerId}`));
  }
}
