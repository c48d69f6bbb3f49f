import { byId } from "../shared/dom.js";

/**
 * Calls the server, and throws its own message if it refuses.
 * @param {string} url
 * @param {RequestInit} [request]
 */
export async function call(url, request) {
  const response = await fetch(url, request).catch((error) => {
    if (error.name === "AbortError") throw error;
    throw new Error("The request did not get through. Is tandem serve still running? If you have changed a file since you added it, add it again.");
  });
  if (!response.ok) throw new Error((await response.json()).detail);
  return response;
}

/**
 * @param {string} url
 * @param {FormData} body
 * @param {[string, string][]} query Pairs with an empty value are left out.
 * @param {AbortSignal} [signal]
 */
export function post(url, body, query, signal) {
  return call(`${url}?${new URLSearchParams(query.filter(([, value]) => value !== ""))}`, { method: "POST", body, signal });
}

/** @param {string} message Empty to clear it. */
export function showError(message) {
  byId("error").textContent = message;
  byId("error").hidden = message === "";
}

/**
 * Runs something that the user asked for, and shows what goes wrong.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    showError("");
    await action();
  } catch (error) {
    if (error instanceof Error && error.name !== "AbortError") showError(error.message);
  }
}
