// The browser's half of a live view: it applies patches and reports events. See Viewer.java.
const SVG = "http://www.w3.org/2000/svg";
const XHTML = "http://www.w3.org/1999/xhtml";
const DOCUMENT = 0;
const UNANSWERED_BATCHES = 4;
const ENTRIES_PER_BATCH = 40;
const MILLIS_BETWEEN_BATCHES = 8;

let socket, token, failures = 0;
let nodes = new Map(), ids = new WeakMap(), removed = [];
let outbox = [], patchesApplied = 0, batchesSent = 0, batchesHandled = 0, lastBatch = 0, timer = 0;
const listened = new WeakMap(); // node -> types of the server's listeners
const placed = new WeakMap(); // element -> the screen matrix and size that the server was last told
const edits = new WeakMap(); // control -> the entry with the user's latest change

// Patches

const ops = {
  begin(seat) {
    token = seat;
    document.fonts.clear();
    nodes = new Map();
    ids = new WeakMap();
    register(DOCUMENT, document);
  },
  element(id, parent, previous, name, namespace, ...attributes) {
    const element = createElement(namespace === 0 ? SVG : namespace, name);
    register(id, element);
    ops.attr(id, ...attributes);
    ops.move(id, parent, previous);
  },
  text(id, parent, previous, data) {
    register(id, document.createTextNode(data));
    ops.move(id, parent, previous);
  },
  comment(id, parent, previous, data) {
    register(id, document.createComment(data));
    ops.move(id, parent, previous);
  },
  move(id, parent, previous) {
    if (parent === DOCUMENT) mount(nodes.get(id));
    else if (previous) nodes.get(previous).after(nodes.get(id));
    else nodes.get(parent).prepend(nodes.get(id));
  },
  remove(id) {
    removed.push(nodes.get(id));
    nodes.get(id).remove();
  },
  attr(id, ...pairs) {
    const element = nodes.get(id);
    for (let i = 0; i < pairs.length; i += 2) setAttribute(element, pairs[i], pairs[i + 1]);
  },
  data(id, data) {
    nodes.get(id).data = data;
  },
  listeners(id, ...types) {
    listened.set(nodes.get(id), types);
  },
  font(family, weight, italic, base64) {
    const file = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
    document.fonts.add(new FontFace(family, file, {weight, style: italic ? "italic" : "normal"}));
  },
  property(id, name, value) {
    const control = nodes.get(id), edit = edits.get(control);
    // The server has not seen the user's latest change, which will overwrite this value.
    if (edit && !(edit.batch <= batchesHandled)) return;
    if (control[name] !== value) control[name] = value;
  }
};

function register(id, node) {
  nodes.set(id, node);
  ids.set(node, id);
}

function createElement(namespace, name) {
  try {
    return document.createElementNS(namespace, name);
  } catch {
    return document.createElement("span"); // A name that only HTML's parser accepts.
  }
}

function setAttribute(element, key, value) {
  try {
    if (typeof key === "string") {
      if (value === null) element.removeAttribute(key);
      else element.setAttribute(key, value);
    } else if (value === null) element.removeAttributeNS(key[0], key[1].split(":").pop());
    else element.setAttributeNS(key[0], key[1], value);
  } catch (error) {
    console.warn(error);
  }
}

function mount(element) {
  if (element.namespaceURI === XHTML && element.localName === "html") document.documentElement.replaceWith(element);
  else if (element.namespaceURI === XHTML && element.localName === "body") document.body.replaceWith(element);
  else document.body.replaceChildren(element);
}

function forget(top) {
  const walker = document.createTreeWalker(top);
  for (let node = top; node; node = walker.nextNode()) nodes.delete(ids.get(node));
}

function applyPatch([handled, ...patch]) {
  const first = patchesApplied++ === 0, scroll = first && [scrollX, scrollY];
  batchesHandled = handled;
  for (const [name, ...parameters] of patch) {
    try {
      ops[name](...parameters);
    } catch (error) {
      console.warn(error); // Such as a value that a file input refuses.
    }
  }
  for (const node of removed.splice(0)) if (!node.isConnected) forget(node);
  if (first) {
    failures = 0;
    showStatus("");
    scrollTo(...scroll);
  }
  if (!sendBatch()) socket.send(`[${patchesApplied}]`);
}

// Events

const FIELDS = `timeStamp shiftKey ctrlKey altKey metaKey clientX clientY button buttons detail pointerId
  pointerType isPrimary pressure deltaMode deltaX deltaY key code keyCode repeat`.split(/\s+/);
const TYPES = `pointerdown pointermove pointerup pointercancel pointerover pointerout pointerenter pointerleave
  mousedown mousemove mouseup mouseover mouseout mouseenter mouseleave click auxclick dblclick contextmenu wheel
  touchstart touchmove touchend touchcancel keydown keyup input change focus blur focusin focusout submit`.split(/\s+/);
const seen = new WeakSet();

function report(event) {
  if (seen.has(event) || !patchesApplied) return;
  seen.add(event);
  const {type, target} = event;
  preventDefaults(event);
  // A finger's events stay with their first element, even once that has left the page.
  if (type === "touchstart") for (const later of ["touchmove", "touchend", "touchcancel"]) listen(target, later);
  // Outside the served tree, the document hears what a window would.
  const inside = target !== document && ids.has(target);
  if (!inside && (!event.bubbles || /over|out|focus/.test(type))) return;
  const entry = {type, target: inside ? ids.get(target) : DOCUMENT};
  for (const field of FIELDS) if (event[field]) entry[field] = event[field];
  if (event.touches) {
    const describe = ({identifier, clientX, clientY}) => ({identifier, clientX, clientY});
    entry.touches = Array.from(event.touches, describe);
    entry.changedTouches = Array.from(event.changedTouches, describe);
  }
  if (event.touches || "clientX" in event) reportPlacements(event);
  if (inside && (/^(input|change)$/.test(type) || (type === "click" && isToggle(target)))) {
    reportControl(target);
    Object.assign(entry, {value: String(target.value ?? ""), checked: target.checked === true});
  }
  enqueue(entry);
}

const isToggle = (node) => node.localName === "input" && /^(checkbox|radio)$/.test(node.type);

function reportControl(control) {
  const send = (node, name) => {
    const entry = {type: "property", target: ids.get(node), name, value: node[name]};
    edits.set(node, entry);
    outbox.push(entry);
  };
  if (isToggle(control)) {
    // Radio buttons are unchecked with no event of their own.
    const group = control.type === "radio" && control.name ? document.getElementsByName(control.name) : [control];
    for (const member of group) if (isToggle(member)) send(member, "checked");
  } else if (control.localName === "select" && control.multiple) {
    for (const option of control.options) send(option, "selected");
  } else if (/^(input|textarea|select)$/.test(control.localName)) send(control, "value");
}

// Tells the server where things are on the screen, whenever that differs from what it was told.
function reportPlacements(event) {
  const outermost = (svg) => svg instanceof SVGSVGElement && !svg.ownerSVGElement;
  const elements = new Set([...document.querySelectorAll("svg")].filter(outermost));
  for (const node of event.composedPath()) if (node instanceof HTMLElement) elements.add(node);
  for (const element of elements) {
    const m = ids.has(element) && placement(element);
    if (!m || !m.every(Number.isFinite) || placed.get(element) === String(m)) continue;
    placed.set(element, String(m));
    outbox.push({type: "place", target: ids.get(element), numbers: m});
  }
}

function placement(element) {
  const size = [element.clientWidth, element.clientHeight];
  if (element instanceof SVGElement) {
    const m = element.getScreenCTM();
    return m && [m.a, m.b, m.c, m.d, m.e, m.f, ...size];
  }
  const box = element.getBoundingClientRect();
  return [1, 0, 0, 1, box.left + element.clientLeft, box.top + element.clientTop, ...size];
}

// A Java listener hears of an event too late to cancel it, so having one counts as cancelling.
let gesture = false;
const PRESSES = ["mousedown", "pointerdown"];

function preventDefaults(event) {
  const has = (...types) => event.composedPath().some((node) => listened.get(node)?.some((t) => types.includes(t)));
  const inControl = event.target.closest?.("input, textarea, select, button, [contenteditable]");
  let prevent = false;
  switch (event.type) {
    case "mousedown": gesture = !inControl && has(...PRESSES, ...(event.detail > 1 ? ["dblclick"] : [])); break;
    case "mouseup": gesture = false; break;
    case "wheel": case "contextmenu": prevent = has(event.type); break;
    case "touchmove": prevent = !inControl && has("touchstart", "touchmove", "pointerdown", "pointermove"); break;
    case "keydown": prevent = !inControl && /^( |Arrow\w+)$/.test(event.key) && (gesture || has("keydown")); break;
    case "submit": prevent = true;
  }
  if (prevent && event.cancelable) event.preventDefault();
}

// Of the moves that wait with nothing else between them, only each pointer's last is kept.
function enqueue(entry) {
  const isMove = ({type}) => type.endsWith("move");
  const fingers = (e) => String(e.changedTouches?.map((touch) => touch.identifier));
  for (let i = outbox.length - 1; i >= 0 && isMove(entry) && isMove(outbox[i]); i--) {
    const old = outbox[i];
    if (["type", "target", "pointerId"].every((k) => old[k] === entry[k]) && fingers(old) === fingers(entry)) outbox.splice(i, 1);
  }
  outbox.push(entry);
  // One movement of the mouse is several events, which a timeout gathers. Moves come at the start of
  // a frame, where the timeout would also wait for the painting.
  if (isMove(entry)) requestAnimationFrame(sendBatch);
  sendAfter(0);
}

function sendAfter(delay) {
  timer ||= setTimeout(() => {
    timer = 0;
    sendBatch();
  }, delay);
}

function sendBatch() {
  if (!outbox.length || batchesSent - batchesHandled >= UNANSWERED_BATCHES) return false;
  const wait = lastBatch + MILLIS_BETWEEN_BATCHES - performance.now();
  if (wait <= 0) {
    const batch = outbox.splice(0, ENTRIES_PER_BATCH);
    socket.send(JSON.stringify([patchesApplied, ...batch]));
    batchesSent++;
    for (const entry of batch) entry.batch = batchesSent;
    lastBatch = performance.now();
  }
  if (outbox.length) sendAfter(Math.ceil(wait));
  return wait <= 0;
}

function listen(node, type) {
  node.addEventListener(type, report, {capture: true, passive: false});
}

// Connection

const status = new CSSStyleSheet();
document.adoptedStyleSheets = [status];

// The notice is a style rule, so that the tree stays the server's.
function showStatus(text) {
  status.replaceSync(text && `:root::after { position: fixed; top: 8px; right: 8px; padding: 4px 8px;
    font: 13px sans-serif; color: white; background: #b3261e }`);
  if (text) status.cssRules[0].style.content = JSON.stringify(text);
}

function connect() {
  const address = `${location.protocol.replace("http", "ws")}//${location.host}${location.pathname}`;
  socket = new WebSocket(token ? `${address}?resume=${token}` : address);
  socket.onmessage = (message) => applyPatch(JSON.parse(message.data));
  socket.onclose = ({reason}) => {
    outbox = [];
    patchesApplied = batchesSent = batchesHandled = 0;
    showStatus(reason ? `${reason}. Reconnecting…` : "Reconnecting…");
    setTimeout(connect, Math.min(250 * 2 ** failures++, 5000));
  };
}

for (const type of TYPES) listen(document, type);
for (const type of ["selectstart", "dragstart"]) addEventListener(type, (event) => gesture && event.preventDefault(), true);
addEventListener("pagehide", () => socket.close(1000));
connect();
