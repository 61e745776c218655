// Each page is one app in two versions: with native controls, and with ours.
import 'bare-elements';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';

const query = new URLSearchParams(location.search);
const native = query.get('kind') === 'native';
const send = (path: string, body: string) => void fetch(path, { method: 'POST', body });
const post = (path: string) => (data: FormData) =>
  send(path, [...data].map((entry) => entry.join('=')).join('&'));

function Hooked() {
  const { register, handleSubmit, reset, formState } = useForm({
    defaultValues: { terms: false, music: true, tags: ['a'], size: 's', volume: 30 },
  });
  return (
    <form onSubmit={handleSubmit((data) => send('/save', JSON.stringify(data)))}>
      {native ? (
        <>
          <input type="checkbox" aria-label="Terms" {...register('terms', { required: true })} />
          <input type="checkbox" role="switch" aria-label="Music" {...register('music')} />
          {['a', 'b'].map((tag) => (
            <input key={tag} type="checkbox" aria-label={tag} value={tag} {...register('tags')} />
          ))}
          {['s', 'l'].map((size) => (
            <input key={size} type="radio" aria-label={size} value={size} {...register('size')} />
          ))}
          <input type="range" {...register('volume', { valueAsNumber: true })} />
          <button>Save</button>
        </>
      ) : (
        <>
          <bare-checkbox {...register('terms', { required: true })}>Terms</bare-checkbox>
          <bare-switch {...register('music')}>Music</bare-switch>
          {['a', 'b'].map((tag) => (
            <bare-checkbox key={tag} value={tag} {...register('tags')}>
              {tag}
            </bare-checkbox>
          ))}
          <bare-radio-group {...register('size')}>
            <bare-radio value="s">s</bare-radio>
            <bare-radio value="l">l</bare-radio>
          </bare-radio-group>
          <bare-slider {...register('volume')} min={0} max={100} />
          <bare-button type="submit">Save</bare-button>
        </>
      )}
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
      {formState.errors.terms && <p role="alert">Refused</p>}
    </form>
  );
}

function HookedSelect() {
  const { register, handleSubmit } = useForm({ defaultValues: { mode: 'hard' } });
  return (
    <form onSubmit={handleSubmit((data) => send('/save', JSON.stringify(data)))}>
      {native ? (
        <select {...register('mode')}>
          <option>easy</option>
          <option>hard</option>
        </select>
      ) : (
        <bare-select {...register('mode')}>
          <bare-option>easy</bare-option>
          <bare-option>hard</bare-option>
        </bare-select>
      )}
      <button>Save</button>
    </form>
  );
}

function Actions() {
  const publish = post('/publish');
  return (
    <form action={post('/save')}>
      <input name="title" defaultValue="Hi" />
      {native ? (
        <>
          <button name="do" value="save">
            Save
          </button>
          <button formAction={publish}>Publish</button>
          <button formAction="/plain" formMethod="post">
            Plain
          </button>
        </>
      ) : (
        <>
          <bare-button type="submit" name="do" value="save">
            Save
          </bare-button>
          <bare-button type="submit" formAction={publish}>
            Publish
          </bare-button>
          <bare-button type="submit" formaction="/plain" formmethod="post">
            Plain
          </bare-button>
        </>
      )}
    </form>
  );
}

function Controlled() {
  const [volume, setVolume] = useState(30);
  const [resets, setResets] = useState(0);
  return (
    <form action={post('/save')} ref={(form) => void (form && (form.onreset = () => setResets(resets + 1)))}>
      <bare-slider
        id="volume"
        name="volume"
        step="10"
        controlled
        value={volume}
        defaultValue={volume}
        formatValue={(value) => `${value} percent`}
        onvaluechange={(event) => setVolume(Math.min(event.detail.value, 80))}
      />
      <bare-button type="submit">Save</bare-button>
      <p>Resets: {resets}</p>
    </form>
  );
}

function Routes() {
  const [notes, setNotes] = useState<string[]>([]);
  const note = (text: string) => setNotes((notes) => [...notes, text]);
  return (
    <>
      <bare-router id="router" mode="memory">
        <bare-route name="home" path="/">
          Home
        </bare-route>
        <bare-route name="vault" guard={() => (note('guarded'), false)}>
          Vault
        </bare-route>
        <bare-route name="level" load={async () => note('loaded')}>
          Level
        </bare-route>
      </bare-router>
      {['vault', 'level'].map((name) => (
        <bare-button
          key={name}
          commandfor="router"
          command="--navigate"
          value={name}
        >{`To ${name}`}</bare-button>
      ))}
      <p>{notes.join()}</p>
    </>
  );
}

const App = { Hooked, HookedSelect, Actions, Controlled, Routes }[query.get('app')!]!;
createRoot(document.querySelector('main')!).render(<App />);
