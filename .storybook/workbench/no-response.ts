import type { Provider } from '@angular/core';
import { ServerResponse } from '../../devtools/inspector/server-response';

/** No server answers for a story. The status of Storybook's frame would pass for the story's. */
export function provideNoResponse(): Provider {
  return {
    provide: ServerResponse,
    useFactory: (): Pick<ServerResponse, keyof ServerResponse> => ({
      url: location.href,
      status: undefined,
      text: undefined,
    }),
  };
}
