import { useState } from 'react';
import {
  CONTEXT_TOKENS,
  hostOffThisComputer,
  type ListedModel,
  type ModelSetup,
  PRESET_URLS,
} from '../../shared/model-server.ts';
import { api } from '../services/api.ts';
import { say, t } from '../services/i18n.ts';
import { failureOf } from '../services/notices.ts';
import { queries, queryClient, readAgain } from '../services/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select } from '../ui/Field.tsx';

type Preset = keyof typeof PRESET_URLS | 'other';
const presetOf = (url: string) =>
  (Object.entries(PRESET_URLS).find(([, address]) => address === url)?.[0] ?? 'other') as Preset;

const CONTEXTS = [2048, CONTEXT_TOKENS.usual, 8192, 16_384, 32_768];

interface ModelDialogProps {
  saved: ModelSetup & { hasKey: boolean };
  onClose: () => void;
}

/** Nothing is contacted until a button is pressed. */
export function ModelDialog({ saved: { hasKey, ...saved }, onClose }: ModelDialogProps) {
  const [form, setForm] = useState({ ...saved, enabled: saved.enabled || !saved.url });
  const [key, setKey] = useState<string>();
  const [listed, setListed] = useState<{ url: string; models: ListedModel[] }>();
  const [outcome, setOutcome] = useState<{ text: string; state: 'waiting' | 'good' | 'failed' }>();
  const change = (changes: Partial<ModelSetup>) => setForm((before) => ({ ...before, ...changes }));

  const models = listed?.url === form.url ? listed.models : undefined;
  const addressHost = hostOffThisComputer(form.url);
  // Until the server is asked again, the saved model goes where it was allowed to.
  const isAsSaved = form.url === saved.url && form.model === saved.model;
  const forwardedTo = models
    ? models.find(({ name }) => name.replace(/:latest$/, '') === form.model.trim().replace(/:latest$/, ''))
        ?.forwardedTo
    : saved.allowedHosts.find((host) => isAsSaved && host !== addressHost);
  const hosts = [...new Set([addressHost, forwardedTo])].filter((host) => host !== undefined);
  const allowedHosts = hosts.filter((host) => form.allowedHosts.includes(host));
  const isAllowed = allowedHosts.length === hosts.length;
  const server = { ...form, allowedHosts, key };
  const isWaiting = outcome?.state === 'waiting';
  const keepsKey =
    hasKey && key === undefined && URL.parse(form.url)?.origin === URL.parse(saved.url)?.origin;

  async function attempt(ask: () => Promise<string>) {
    if (isWaiting) return;
    setOutcome({ text: t('Waiting for the server…'), state: 'waiting' });
    try {
      setOutcome({ text: await ask(), state: 'good' });
    } catch (error) {
      setOutcome({ text: say(failureOf(error)), state: 'failed' });
    }
  }

  async function list() {
    const found = await api.modelSetup.models(server);
    setListed({ url: form.url, models: found });
    if (!form.model) change({ model: found.find((each) => !each.forwardedTo)?.name ?? '' });
    return t('Models on the server: {count}', { count: found.length });
  }

  async function test() {
    // The list shows whether this model is forwarded, and so brings up the question of consent.
    if (!models) await list();
    const { source, target, seconds } = await api.modelSetup.test(server);
    return t('It works ({seconds} s): {source} → {target}', { source, target, seconds: seconds.toFixed(1) });
  }

  async function save() {
    await api.modelSetup.save(server);
    await readAgain(queries.modelSetup.key());
    await queryClient.resetQueries({ queryKey: queries.model.key() });
  }

  return (
    <Dialog
      title={t('Model server')}
      onClose={onClose}
      submit={{
        label: t('Save'),
        run: save,
        disabled: form.enabled && !(form.url && form.model && isAllowed),
      }}
      footer={
        <>
          <Button disabled={!form.url || !form.model || !isAllowed} onClick={() => attempt(test)}>
            {t('Test')}
          </Button>
          <span className="spacer" />
        </>
      }
    >
      <label className="row">
        <input
          type="checkbox"
          checked={form.enabled}
          onChange={({ target }) => change({ enabled: target.checked })}
        />
        {t('Draft with a language model that I run myself')}
      </label>
      <div className="model-fields">
        <Field label={t('Program')}>
          <Select<Preset>
            value={presetOf(form.url)}
            options={{
              other: t('Another server'),
              ollama: 'Ollama',
              'llama.cpp': 'llama.cpp',
              'lm-studio': 'LM Studio',
            }}
            onChange={(preset) => change({ url: preset === 'other' ? '' : PRESET_URLS[preset] })}
          />
        </Field>
        <Field label={t('Address')}>
          <input
            value={form.url}
            placeholder="http://…/v1"
            spellCheck={false}
            onChange={({ target }) => change({ url: target.value.trim() })}
          />
        </Field>
        <Button
          disabled={!form.url || (addressHost !== undefined && !allowedHosts.includes(addressHost))}
          onClick={() => attempt(list)}
        >
          {t('List the models')}
        </Button>
        <Field label={t('Model')}>
          {models?.length ? (
            <Select
              value={form.model}
              options={{
                [form.model]: form.model,
                ...Object.fromEntries(
                  models.map(({ name, forwardedTo: host }) => [
                    name,
                    host ? t('{model} (forwarded to {host})', { model: name, host }) : name,
                  ]),
                ),
              }}
              onChange={(model) => change({ model })}
            />
          ) : (
            <input
              value={form.model}
              spellCheck={false}
              onChange={({ target }) => change({ model: target.value })}
            />
          )}
        </Field>
        <Field label={t('Context, in tokens')}>
          <Select
            value={String(form.contextTokens)}
            options={Object.fromEntries(
              [...CONTEXTS, form.contextTokens].map((size) => [size, String(size)]),
            )}
            onChange={(size) => change({ contextTokens: Number(size) })}
          />
        </Field>
        <Field label={t('Prompt')}>
          <Select
            value={form.promptForm}
            options={{
              auto: t('By the model’s name'),
              'hy-mt2': 'Hy-MT2',
              general: t('For a general model'),
            }}
            onChange={(promptForm) => change({ promptForm })}
          />
        </Field>
      </div>
      <Field
        label={t('Key, if the server wants one')}
        hint={t('Kept on this computer, outside the workspace and its backups.')}
      >
        <input
          type="password"
          autoComplete="off"
          value={key ?? ''}
          placeholder={keepsKey ? t('A key is kept') : ''}
          onChange={({ target }) => setKey(target.value)}
        />
      </Field>
      {presetOf(form.url) === 'lm-studio' && (
        <p className="muted">
          {t('LM Link can pass text on to another device, and Duiyi cannot see that it does.')}
        </p>
      )}
      {hosts.map((host) => (
        <label key={host} className="row model-consent">
          <input
            type="checkbox"
            checked={allowedHosts.includes(host)}
            onChange={({ target }) =>
              change({
                allowedHosts: [
                  ...allowedHosts.filter((other) => other !== host),
                  ...(target.checked ? [host] : []),
                ],
              })
            }
          />
          {t('Allow my source text, terms and translations to leave this computer for {host}', { host })}
        </label>
      ))}
      {addressHost && form.url.startsWith('http:') && (
        <p className="muted">{t('With http://, the text and the key cross the network unencrypted.')}</p>
      )}
      <p role="status" className={`model-outcome ${outcome?.state ?? ''}`}>
        {outcome?.text}
      </p>
    </Dialog>
  );
}
