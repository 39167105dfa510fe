export { ActionButton, FormActions, SubmitButton } from "./buttons";
export {
  CheckboxField,
  CheckboxGroupField,
  RadioField,
  SegmentedField,
  SelectField,
  type Option,
} from "./choices";
export { Field, type FieldProps } from "./field";
export { Form } from "./form";
export {
  DateField,
  FileField,
  HiddenField,
  NumberField,
  TextAreaField,
  TextField,
  TimeField,
} from "./inputs";
export { PasswordField } from "./password-field";
export type { ActionResult, FormAction } from "./result";
