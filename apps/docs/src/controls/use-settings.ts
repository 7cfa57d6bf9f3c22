import { useState } from 'react';

/** Gives the props that tie a field to one setting. */
export type Bind<Settings> = <Name extends keyof Settings>(
  name: Name,
) => { value: Settings[Name]; onChange: (value: Settings[Name]) => void };

export function useSettings<Settings extends object>(
  initial: Settings,
): [Settings, Bind<Settings>, (changes: Partial<Settings>) => void] {
  const [settings, setSettings] = useState(initial);
  const change = (changes: Partial<Settings>): void => setSettings((last) => ({ ...last, ...changes }));
  const bind: Bind<Settings> = (name) => ({
    value: settings[name],
    onChange: (value) => setSettings((last) => ({ ...last, [name]: value })),
  });
  return [settings, bind, change];
}
