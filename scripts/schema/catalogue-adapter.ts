import { PrismaPg } from "@prisma/adapter-pg";
import { ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import pg from "pg";

const { CHAR, TEXT } = pg.types.builtins;

/**
 * Prisma's adapter refuses the one-letter type "char", of which PostgreSQL's catalogues are full.
 * This one shows such a column to the adapter as text, and to the schema engine as what it is.
 */
export class CatalogueAdapter extends PrismaPg {
  private readonly letterColumns = new Set<string>();

  constructor(pool: pg.Pool) {
    super(pool);
    const query = pool.query.bind(pool);
    Object.assign(pool, {
      query: async (config: pg.QueryConfig, values?: unknown[]) => {
        const result = await query(config, values);
        for (const field of result.fields.filter(({ dataTypeID }) => dataTypeID === CHAR)) {
          field.dataTypeID = TEXT;
          this.letterColumns.add(field.name);
        }
        return result;
      },
    });
  }

  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (query) => {
      const result = await queryRaw(query);
      for (const [position, name] of result.columnNames.entries()) {
        if (this.letterColumns.has(name)) result.columnTypes[position] = ColumnTypeEnum.Character;
      }
      return result;
    };
    return adapter;
  }
}
