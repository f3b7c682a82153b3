import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { createSecureContext } from "node:tls";
import { Failure } from "./failure";

const HOW_TO_GET_ONE = `Make and trust one for localhost with
  npx office-addin-dev-certs install
or give your own with --cert FILE --key FILE.`;

/** The given certificate and key, or those that Microsoft's office-addin-dev-certs installs. */
export function loadCertificate(given: { cert?: string; key?: string }): { cert: Buffer; key: Buffer } {
  if (!given.cert !== !given.key) throw new Failure("--cert and --key go together; give both or neither.");
  const installed = (name: string) => path.join(homedir(), ".office-addin-dev-certs", name);
  const certFile = given.cert ?? installed("localhost.crt");
  const pair = { cert: read(certFile), key: read(given.key ?? installed("localhost.key")) };
  try {
    createSecureContext(pair);
  } catch {
    throw new Failure(`${certFile} and its key are not a matching certificate and key in PEM form. ${HOW_TO_GET_ONE}`);
  }
  const { validTo } = new X509Certificate(pair.cert);
  if (Date.parse(validTo) < Date.now())
    throw new Failure(`The certificate ${certFile} expired on ${validTo}. ${HOW_TO_GET_ONE}`);
  return pair;
}

function read(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch {
    throw new Failure(
      `Excel needs HTTPS, but the certificate file ${file} is missing or unreadable. ${HOW_TO_GET_ONE}`,
    );
  }
}
