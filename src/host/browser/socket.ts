import type { Channel } from "../protocol";

const RETRY_MILLISECONDS = 1000;

/** A channel to `vena serve`, which reconnects by itself. The token comes with the address of the page. */
export function socketChannel(onConnection: (connected: boolean) => void): Channel {
  const token = new URLSearchParams(location.search).get("token") ?? "";
  const address = `ws://${location.host}/socket?${new URLSearchParams({ token })}`;
  const waiting: Uint8Array<ArrayBuffer>[] = [];
  let receive: ((message: Uint8Array) => void) | undefined;
  let lost = false;
  let socket = open();

  function open(): WebSocket {
    const next = new WebSocket(address);
    next.binaryType = "arraybuffer";
    next.onmessage = ({ data }) => receive?.(new Uint8Array(data as ArrayBuffer));
    next.onopen = () => {
      for (const message of waiting.splice(0)) next.send(message);
      if (lost) onConnection(true);
      lost = false;
    };
    next.onclose = () => {
      waiting.length = 0;
      lost = true;
      onConnection(false);
      setTimeout(() => (socket = open()), RETRY_MILLISECONDS);
    };
    return next;
  }

  return {
    send: (message) => (socket.readyState === WebSocket.OPEN ? socket.send(message) : void waiting.push(message)),
    listen: (listener) => (receive = listener),
  };
}
