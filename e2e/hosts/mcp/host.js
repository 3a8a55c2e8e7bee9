// An MCP client that shows apps, made of the official client and the official bridge.
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import {
  AppBridge,
  getToolUiResourceUri,
  PostMessageTransport,
} from '@modelcontextprotocol/ext-apps/app-bridge';

const INFO = { name: 'Test host', version: '1.0.0' };

/** Calls a tool, and shows its result in the app that the tool names. */
window.showTool = async ({ api, token, name, input }) => {
  const client = new Client(INFO);
  const requestInit = { headers: { Authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL(`${api}/mcp`), { requestInit }));
  const { tools } = await client.listTools();
  const uri = getToolUiResourceUri(tools.find((tool) => tool.name === name));
  const { contents } = await client.readResource({ uri });

  const frame = document.createElement('iframe');
  frame.sandbox = 'allow-scripts';
  frame.width = '700';
  document.body.replaceChildren(frame);
  const bridge = new AppBridge(
    client,
    INFO,
    { serverTools: {} },
    { hostContext: { theme: 'light', locale: 'en-US' } },
  );
  window.setHostContext = (context) => bridge.setHostContext(context);
  bridge.addEventListener('sizechange', ({ height }) => (frame.height = height));
  const initialized = new Promise((resolve) => bridge.addEventListener('initialized', resolve));
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow));
  // What the specification allows an app that declares no domains.
  const policy =
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
  frame.srcdoc = contents[0].text.replace(
    '<meta',
    `<meta http-equiv="Content-Security-Policy" content="${policy}"><meta`,
  );
  await initialized;
  await bridge.sendToolInput({ arguments: input });
  await bridge.sendToolResult(await client.callTool({ name, arguments: input }));
};
