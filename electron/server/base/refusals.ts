import type { ValidationError } from '@orpc/server';
import { type Message, msg } from '../../../shared/message.ts';

export const refusal = (detail: string | Message) => msg('The request was refused: {detail}', { detail });

export function explainInvalidInput({ issues }: ValidationError): Message {
  for (const issue of issues) {
    if ('origin' in issue && issue.origin === 'string' && 'maximum' in issue)
      return msg('This text is too long: the limit is {limit, number} characters. Shorten or split it.', {
        limit: Number(issue.maximum),
      });
  }
  return refusal(
    issues.map(({ path = [], message }) => `${path.map(String).join('.')}: ${message}`).join('; '),
  );
}

/** Why a body cannot be a call, if it cannot. Ask only after a failure: it parses all of it again. */
export function whyMalformed(body: string): Message | undefined {
  let call: unknown;
  try {
    call = JSON.parse(body || '{}');
  } catch {
    return refusal(msg('its body is not valid JSON'));
  }
  const isCall = typeof call === 'object' && call !== null && (!('meta' in call) || Array.isArray(call.meta));
  return isCall ? undefined : refusal(msg('its body is not a call'));
}
