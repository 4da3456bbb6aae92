import clsx from "clsx";
import { CircleAlert } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";

export const controlClass =
  "min-h-12 w-full rounded-lg border border-edge bg-surface px-3 placeholder:text-muted " +
  "disabled:bg-sunken aria-invalid:border-bad";

interface Labelled {
  label: string;
  hint?: string;
  error?: string;
  className?: string;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** A label, hint and error around any control. */
export function Field({
  label,
  hint,
  error,
  className,
  children,
}: Labelled & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1.5", className)}>
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {children({
        id,
        className: controlClass,
        "aria-invalid": Boolean(error),
        "aria-describedby": `${id}-note`,
      })}
      <div id={`${id}-note`} className="text-sm text-muted empty:hidden">
        {error ? <FieldError>{error}</FieldError> : hint}
      </div>
    </div>
  );
}

export function FieldError({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="alert" className="flex gap-1.5 text-sm font-medium text-bad">
      <CircleAlert className="mt-0.5 size-4 shrink-0" />
      {children}
    </p>
  );
}

type Props<Tag extends "input" | "select" | "textarea"> = Labelled &
  Omit<ComponentProps<Tag>, "onChange"> & { onChange(value: string): void };

export function TextField({
  label,
  hint,
  error,
  className,
  onChange,
  ...props
}: Props<"input">): ReactNode {
  return (
    <Field {...{ label, hint, error, className }}>
      {(control) => (
        <input
          autoComplete="off"
          {...control}
          {...props}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export function TextAreaField({
  label,
  hint,
  error,
  className,
  onChange,
  ...props
}: Props<"textarea">): ReactNode {
  return (
    <Field {...{ label, hint, error, className }}>
      {(control) => (
        <textarea
          rows={3}
          {...control}
          {...props}
          className={clsx(control.className, "py-3")}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export interface Choice {
  value: string;
  label: string;
}

export function SelectField({
  label,
  hint,
  error,
  className,
  onChange,
  choices,
  none,
  ...props
}: Props<"select"> & { choices: readonly Choice[]; none?: string }): ReactNode {
  return (
    <Field {...{ label, hint, error, className }}>
      {(control) => (
        <select {...control} {...props} onChange={(event) => onChange(event.target.value)}>
          {none !== undefined && <option value="">{none}</option>}
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckboxField({
  label,
  onChange,
  ...props
}: Omit<ComponentProps<"input">, "onChange"> & {
  label: string;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="flex min-h-12 items-center gap-3">
      <input
        type="checkbox"
        {...props}
        className="size-6 shrink-0 accent-action"
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

/** A form that is handled in the page. Its fields stack with even gaps. */
export function Form({
  onSubmit,
  className,
  ...props
}: Omit<ComponentProps<"form">, "onSubmit"> & { onSubmit(): unknown }): ReactNode {
  return (
    <form
      {...props}
      className={clsx("flex flex-col gap-4", className)}
      onSubmit={(event) => {
        event.preventDefault();
        // React passes events up through portals, which would also submit a form around a dialog.
        event.stopPropagation();
        onSubmit();
      }}
    />
  );
}
