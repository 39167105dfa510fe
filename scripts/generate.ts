// `npm run db:generate`: both schemas and both clients, from the model.
import { generateClients } from "./schema/clients";
import { writeSchemas } from "./schema/schemas";

writeSchemas();
await generateClients();
