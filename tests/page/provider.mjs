// A real OpenID provider for the tests. An account's name lists its groups, as in "Night desk:planners".
import Provider from "oidc-provider";

const [port, ronda] = process.argv.slice(2);
const provider = new Provider(`http://127.0.0.1:${port}`, {
  clients: [{ client_id: "ronda", client_secret: "for tests", redirect_uris: [`${ronda}/sign-in/callback`] }],
  claims: { profile: ["name", "groups"] },
  pkce: { required: () => true },
  findAccount(_, id) {
    const [name, ...groups] = id.split(":");
    return { accountId: id, claims: () => ({ sub: id, name, groups }) };
  },
});
// Its own login page would fetch a font from the internet.
provider.use(async (context, next) => {
  await next();
  if (typeof context.body === "string") context.body = context.body.replace(/@import url\(.*?\);/g, "");
});
provider.listen(Number(port), "127.0.0.1", () => console.log("listening"));
