// Requests to the server, and the words and forms that it gives at the start.
import { notify } from "./dom.js";

export const lang = document.documentElement.lang;

export async function request(path, body) {
  const url = `${path}${path.includes("?") ? "&" : "?"}lang=${lang}`;
  const payload = body instanceof Blob ? body : JSON.stringify(body, null, 1);
  const response = await fetch(url, body === undefined ? {} : { method: "POST", body: payload });
  if (!response.ok) {
    const { errors } = await response.json();
    throw new Error(errors.map((error) => (error.key ? `${error.key}: ${error.cause}` : error.message)).join("\n"));
  }
  return response;
}

export const json = async (path, body) => (await request(path, body)).json();

export const setup = await json("/ui/start");

export const say = (key, ...values) => setup.words[key].replace(/\{(\d)\}/g, (_, i) => values[i]);

// Wraps what a button does, so that a failure is shown and never lost.
export const action = (work) => async (event) => {
  notify([]);
  try {
    await work(event);
  } catch (failure) {
    notify([`✗ ${failure instanceof TypeError ? say("ui.offline") : failure.message}`]);
  }
};
