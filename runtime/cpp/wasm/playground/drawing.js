// Draws an annotated sentence. Text only ever enters the page as text nodes.

const BOUNDARY_NAMES = { fm: "minor", FI: "intermediate", FM: "major", FT: "terminal" };

export function drawn(sentence) {
  const line = element("div", "sentence");
  let chunk = null;
  sentence.tokens.forEach((token, index) => {
    const previous = sentence.tokens[index - 1];
    if (!chunk || previous.boundary || previous.sequence !== token.sequence) {
      chunk = line.appendChild(element("div", `chunk ${token.sequence ?? "outside"}`));
    }
    chunk.append(word(token));
    if (token.boundary) chunk.append(boundary(token.boundary));
  });
  return line;
}

function word({ text, spoken, ipa, liaison, upos }) {
  const plain = (form) => form.toLowerCase().replaceAll("’", "'");
  const phones = element("span", "ipa", ipa ?? "");
  if (liaison) {
    // The phones end with the linking consonant, which is set apart.
    if (ipa?.endsWith(liaison)) phones.textContent = ipa.slice(0, -liaison.length);
    phones.append(element("b", "liaison", `‿${liaison}`));
  }
  const parts = [element("span", "written", text), phones, element("small", "tag", upos)];
  if (spoken && plain(spoken) !== plain(text)) parts.push(element("i", "spoken", spoken));
  return element("div", "token", ...parts);
}

function boundary(label) {
  const mark = element("b", `boundary ${label === "fm" ? "minor" : "pause"}`, label);
  mark.title = `${BOUNDARY_NAMES[label]} boundary`;
  return mark;
}

function element(name, classes, ...children) {
  const made = document.createElement(name);
  made.className = classes;
  made.append(...children);
  return made;
}
