// A published work, as a sentence names it and as BibTeX lists it.

export interface Citation {
  readonly key: string;
  /** BibTeX's kind of entry. */
  readonly kind: "article" | "incollection" | "inproceedings" | "techreport" | "misc";
  /** Each as "Family, Given", or else the name of an organisation. */
  readonly authors: readonly string[];
  readonly year: number;
  /** Braces keep capitals. */
  readonly title: string;
  /** Where it appeared, in BibTeX's fields. */
  readonly fields: Readonly<Record<string, string>>;
}

/** Such as "Li and Lim (2001)". */
export function citedName({ authors, year }: Citation): string {
  const names = authors.map((author) => author.split(",")[0]);
  return `${names.length > 2 ? `${names[0]} et al.` : names.join(" and ")} (${year})`;
}

export function bibtexOf(citations: readonly Citation[]): string {
  return citations.map(({ key, kind, authors, year, title, fields }) => {
    const author = authors.map((name) => name.includes(",") ? name : `{${name}}`).join(" and ");
    const lines = Object.entries({ author, title, year, ...fields })
      .map(([field, value]) => `  ${field} = {${value}}`);
    return `@${kind}{${key},\n${lines.join(",\n")}\n}\n`;
  }).join("\n");
}
