"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { HiddenField } from "@/components/form";
import { Button } from "@/components/ui/button";
import { X } from "@/components/ui/icons";
import { Row, Stack } from "@/components/ui/layout";
import { PersonPicker, type PickedPerson } from "./person-picker";

interface PeoplePickerProps {
  name: string;
  label?: string;
  defaultValue: PickedPerson[];
}

/** Sends a list of ids. The picker itself is one more entry, so unfinished text is refused. */
export function PeoplePicker(props: PeoplePickerProps): ReactNode {
  const t = useTranslations("common.picker");
  const [people, setPeople] = useState(props.defaultValue);
  const [additions, setAdditions] = useState(0);

  function add(person: PickedPerson | null): void {
    if (!person) return;
    setPeople([...people, person]);
    setAdditions(additions + 1);
  }

  return (
    <Stack gap="sm">
      <PersonPicker
        // A new key empties the picker for the next name.
        key={additions}
        autoFocus={additions > 0}
        name={`${props.name}.${people.length}`}
        label={props.label ?? t("addPerson")}
        exclude={people.map(({ id }) => id)}
        onChange={add}
      />
      <Row>
        {people.map(({ id, name }, index) => (
          <Button
            key={id}
            size="sm"
            aria-label={t("removePerson", { name })}
            onClick={(event) => {
              setPeople(people.toSpliced(index, 1));
              // A preview of the form listens for this.
              event.currentTarget.form?.dispatchEvent(new Event("input"));
            }}
          >
            {name}
            <X />
          </Button>
        ))}
      </Row>
      {people.map(({ id }, index) => (
        <HiddenField key={id} name={`${props.name}.${index}`} value={id} />
      ))}
    </Stack>
  );
}
