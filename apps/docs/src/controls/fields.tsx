import { useId, type ReactElement, type ReactNode } from 'react';
import './fields.css';
import { NumberBox } from './number-box';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

interface SliderProps extends FieldProps<number> {
  range: [min: number, max: number, step: number];
}

/** A slider, and a box for a value that it cannot reach. */
export function Slider({ label, value, range: [min, max, step], onChange }: SliderProps): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...{ min, max, step, value }}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <NumberBox
        label={`${label}, as a number`}
        value={value}
        onChange={(typed) => typed !== undefined && onChange(typed)}
      />
    </div>
  );
}

/** A number that may be left blank. */
export function NumberField(props: FieldProps<number | undefined> & { placeholder?: string }): ReactElement {
  return (
    <label className="field">
      {props.label}
      <NumberBox {...props} />
    </label>
  );
}

export function Select<Value extends string | number>(
  props: FieldProps<Value> & { options: readonly Value[] },
): ReactElement {
  const { label, value, options, onChange } = props;
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(options[target.selectedIndex])}>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </div>
  );
}

export function Checkbox({ label, value, onChange }: FieldProps<boolean>): ReactElement {
  return (
    <label className="field">
      {label}
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
    </label>
  );
}

export function Group({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <fieldset className="group">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}
