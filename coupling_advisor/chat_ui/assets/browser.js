// The tab's part of a conversation: it remembers the id, so that the id is in no address, link or log.
export default function ({ data, setTriggerValue }) {
  document.documentElement.lang = data.language;
  const leaving = new AbortController();
  remember(data, (memory) => setTriggerValue("recalled", { memory }), leaving.signal);
  reveal(data.reveal, leaving.signal);
  return () => leaving.abort();
}

function remember({ name, settled, memory }, recall, signal) {
  try {
    if (settled) sessionStorage.setItem(name, memory);
    else recall(sessionStorage.getItem(name) ?? "");
  } catch {
    // The browser denies an embedded page its storage. The snippet in docs/website.md lends the host's.
    const answered = ({ source, data }) => {
      if (source === parent && typeof data?.advisorRecalled === "string") recall(data.advisorRecalled);
    };
    if (!settled) {
      addEventListener("message", answered, { signal });
      setTimeout(() => signal.aborted || recall(""), 3000);
    }
    parent.postMessage(settled ? { advisorKeep: memory } : { advisorRecall: true }, "*");
  }
}

// A long answer is read from its top. Only the app scrolls, never the page that embeds it.
function reveal(turn, signal) {
  if (!turn || window.revealedTurn === turn) return;
  const began = Date.now();
  let seen;
  const timer = setInterval(() => {
    const message = document.querySelector(`[data-turn="${turn}"]`);
    const main = document.querySelector('[data-testid="stMain"]');
    if (message && main) {
      seen ??= Date.now();
      window.revealedTurn = turn;
      main.scrollTop += message.getBoundingClientRect().top - 72;
    }
    if (Date.now() - (seen ?? began) > (seen ? 600 : 15000)) clearInterval(timer);
  }, 100);
  signal.addEventListener("abort", () => clearInterval(timer));
}
