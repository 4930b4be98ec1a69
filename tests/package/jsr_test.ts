// Publishes to a stand-in for JSR on loopback, and runs what it serves.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { moduleFolder } from "../../lib/base/system/self.ts";
import { execute, succeed, type Temporary, temporary } from "../support/cli.ts";
import { ROOT } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { SIX } from "../support/races.ts";

const { name, version, exports } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));

const filesIn = (folder: Temporary) =>
  readdirSync(folder.path("package"), { recursive: true, encoding: "utf8" })
    .filter((path) => Deno.statSync(folder.path("package", path)).isFile);

async function answer(request: Request, folder: Temporary) {
  const { pathname } = new URL(request.url);
  if (request.method === "POST") {
    Deno.mkdirSync(folder.path("package"));
    await succeed([
      "tar",
      "-xzf",
      folder.write("upload.tgz", await request.bytes()),
      "-C",
      folder.path("package"),
    ]);
    return Response.json({ id: "1", status: "success", error: null });
  }
  if (pathname.startsWith("/api/")) {
    return Response.json({}, { status: pathname.includes("/versions/") ? 404 : 200 });
  }
  if (pathname === `/${name}/meta.json`) {
    return Response.json({ latest: version, versions: { [version]: {} } });
  }
  if (pathname === `/${name}/${version}_meta.json`) {
    const manifest = filesIn(folder).map((path) => {
      const bytes = Deno.readFileSync(folder.path("package", path));
      return [`/${path}`, {
        size: bytes.length,
        checksum: `sha256-${createHash("sha256").update(bytes).digest("hex")}`,
      }];
    });
    return Response.json({ manifest: Object.fromEntries(manifest), exports });
  }
  const path = filesIn(folder).find((one) => pathname === `/${name}/${version}/${one}`);
  return path
    ? new Response(Deno.readFileSync(folder.path("package", path)))
    : new Response(null, { status: 404 });
}

Deno.test("slow: from a registry, the package has no import that JSR refuses, and runs the main job", async () => {
  using folder = temporary();
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => answer(request, folder),
  );
  const env = { JSR_URL: `http://127.0.0.1:${server.addr.port}/`, NO_PROXY: "127.0.0.1" };
  const publish = ["publish", "--allow-dirty", "--no-check", "--no-provenance", "--token", "none"];
  await succeed([Deno.execPath(), ...publish], { cwd: ROOT, env });
  const modules = filesIn(folder).filter((path) => /\.[jt]s$/.test(path));
  assert.ok(modules.length > 100);
  assert.deepEqual(
    modules.filter((path) =>
      /with\s*:?\s*\{\s*type: "(text|bytes)"/.test(folder.read(`package/${path}`))
    ),
    [],
  );

  Deno.mkdirSync(folder.path("deno"));
  Deno.symlinkSync(`${moduleFolder()}/npm`, folder.path("deno/npm"));
  const compare = [
    "compare",
    UNIFORM_20,
    "--benchmark=lns",
    "--impl=ts,ts-tuned",
    "--repeat=1",
    "--cold",
  ];
  const options = { cwd: folder.path(), env: { ...env, DENO_DIR: folder.path("deno") } };
  const { stdout } = await succeed(
    [Deno.execPath(), "run", "-A", `jsr:${name}`, ...compare],
    options,
  );
  assert.match(stdout, /2 runs: 2 equal to a known value/);
  assert.match(folder.read("results/report.html"), /<svg/);

  const run = (...args: string[]) => execute([Deno.execPath(), "run", ...args], options);
  const denied = await run(`jsr:${name}`, "--version");
  assert.deepEqual(
    [denied.code, /^[^\n]*Add -A[^\n]*\n$/.test(denied.stderr)],
    [2, true],
    denied.stderr,
  );

  // Whatever it starts is of its own version.
  const race = [
    "-A",
    `jsr:${name}`,
    "race",
    SIX,
    "--time=0.1",
    "--grace=60",
    "--repeat=1",
    "--no-report",
  ];
  const pinned = ` jsr:${name}@${version} `;
  assert.ok((await run(...race, "--slurm", "--dry-run")).stdout.includes(pinned));
  assert.equal((await run(...race)).code, 0);
  assert.ok(folder.read("race/runs/broute/six.vrp-0.1-seed1.log").includes(pinned));
});
