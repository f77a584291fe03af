import { formatMessage, type Message } from '../../../shared/message.ts';

/** An API call and its answer as plain text, so that they cross between threads unparsed. */
export interface Call {
  path: string;
  body: string;
}

export interface Answer {
  status: number;
  body: string;
  failure?: Message;
}

/** The one shape in which any failure reaches the page: that of an oRPC error. */
export function failedAnswer(failure: Message, status = 500): Answer {
  const json = { defined: false, code: 'FAILED', status, message: formatMessage(failure), data: failure };
  return { status, failure, body: JSON.stringify({ json }) };
}
