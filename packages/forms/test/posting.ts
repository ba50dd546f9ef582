const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** What a browser posts for the text and hidden inputs of a form, after `typed` is entered by name. */
export function postOf(html: string, typed: Record<string, string> = {}): URLSearchParams {
  const tags = html.replace(/<template>.*?<\/template>/gs, '').match(/<input type="(?:text|hidden)"[^>]*>/g) ?? [];
  const pairs = tags.map((tag) => {
    const [name, value] = ['name', 'value'].map((attribute) =>
      (new RegExp(` ${attribute}="([^"]*)"`).exec(tag)?.[1] ?? '').replace(/&(#?\w+);/g, (_, key) => ENTITIES[key]!),
    );
    return [name!, typed[name!] ?? value!];
  });
  return new URLSearchParams(pairs);
}
