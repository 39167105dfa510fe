import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import {
  ActionButton,
  CheckboxField,
  Form,
  FormActions,
  SelectField,
  SubmitButton,
  TextField,
} from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { KeyRound } from "@/components/ui/icons";
import { Grid, Row } from "@/components/ui/layout";
import { TextLink } from "@/components/ui/link";
import { List, ListItem } from "@/components/ui/list";
import { listTokens } from "@/lib/auth/own-tokens";
import type { TokenView } from "@/lib/forms/account";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { make, revoke } from "./actions";

const LIFETIMES_IN_DAYS = [7, 30, 90, 365];

export const generateMetadata = pageTitle("auth.account.tokens");

function TokenItem({ id, name, readOnly, createdAt, expiresAt }: TokenView): ReactNode {
  const t = useTranslations("auth.tokens");
  const format = useFormat();
  const hasExpired = expiresAt !== null && new Date(expiresAt) <= new Date();
  const expiry = expiresAt ? t("until", { when: format.instant(expiresAt) }) : t("never");
  return (
    <ListItem
      title={
        <Row>
          <span className="min-w-0">{name}</span>
          {readOnly && <Badge>{t("readOnly")}</Badge>}
          {hasExpired && <Badge tone="warning">{t("expired")}</Badge>}
        </Row>
      }
      description={`${t("made", { when: format.instant(createdAt) })} · ${expiry}`}
      trailing={
        <ActionButton
          action={revoke}
          values={{ id }}
          variant="danger"
          size="sm"
          confirm={{ title: t("revokeTitle", { name }), description: t("revokeDescription") }}
        >
          {t("revoke")}
        </ActionButton>
      }
    />
  );
}

export default async function TokensPage(): Promise<ReactNode> {
  const tokens = await orErrorPage(listTokens(await currentActor()));
  const t = await getTranslations("auth.tokens");
  const lifetimes = LIFETIMES_IN_DAYS.map((days) => ({
    value: String(days),
    label: t("afterDays", { days }),
  }));
  return (
    <>
      <Card
        title={t("new")}
        description={t("description")}
        actions={<TextLink href="/api-reference">{t("reference")}</TextLink>}
      >
        <Form action={make} resetOnSuccess>
          <Grid>
            <TextField name="name" label={t("name")} hint={t("nameHint")} autoComplete="off" />
            <SelectField
              name="expiresInDays"
              label={t("expires")}
              numeric
              defaultValue="90"
              options={[...lifetimes, { value: "", label: t("never") }]}
            />
          </Grid>
          <CheckboxField name="readOnly" label={t("readOnly")} hint={t("readOnlyHint")} />
          <FormActions>
            <SubmitButton>{t("make")}</SubmitButton>
          </FormActions>
        </Form>
      </Card>
      <Card title={t("list")} flush>
        {tokens.length === 0 ? (
          <EmptyState icon={KeyRound} title={t("none")} description={t("noneDescription")} />
        ) : (
          <List>
            {tokens.map((token) => (
              <TokenItem key={token.id} {...token} />
            ))}
          </List>
        )}
      </Card>
    </>
  );
}
