#!/usr/bin/env bash
# Builds the Dockerfile with buildah, and plans the example inside the image. It needs root, but no daemon and
# no image registry: the base is a stand-in, a minimal Debian with Python. Nothing is kept.
set -euo pipefail
cd "$(dirname "$0")/../.."

for program in buildah mmdebstrap; do
    command -v "$program" > /dev/null || { echo "This needs $program: apt-get install $program" >&2; exit 1; }
done
[ "$(id -u)" = 0 ] || { echo "This needs root." >&2; exit 1; }

work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT
chmod 755 "$work"
export BUILDAH_ISOLATION=chroot
# Storage of its own, so that the stand-in can never pass for the real base.
buildah() { command buildah --root "$work/storage" --runroot "$work/run" --storage-driver vfs "$@"; }

echo "Making the stand-in base from this machine's Debian sources."
shopt -s nullglob
sources=(/etc/apt/sources.list.d/debian.source[s])
[ "${#sources[@]}" -gt 0 ] || sources=(/etc/apt/sources.list)
mmdebstrap --quiet --variant=minbase --include=python3-venv,python-is-python3,ca-certificates \
    "$(. /etc/os-release && echo "$VERSION_CODENAME")" "$work/base" "${sources[@]}"

# pip reaches its index from the stand-in as it does from here.
pip_setting() { python3 -m pip config get ":env:.$1" 2> /dev/null || python3 -m pip config get "global.$1" 2> /dev/null; }
{
    echo "[global]"
    for name in index-url extra-index-url proxy; do
        if value=$(pip_setting "$name"); then echo "$name =" $value; fi
    done
    if authorities=$(pip_setting cert); then
        cp "$authorities" "$work/base/etc/pip-authorities.pem"
        echo "cert = /etc/pip-authorities.pem"
    fi
} > "$work/base/etc/pip.conf"

base=$(buildah from scratch)
buildah add --quiet "$base" "$work/base" /
buildah config --env PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$base"
buildah commit --quiet --rm "$base" "$(awk '$1 == "FROM" { print $2; exit }' Dockerfile)" > /dev/null

buildah build --pull-never --tag ronda .

# As the image's own user: the example, and then a backup through standard output and back.
buildah run "$(buildah from --pull-never ronda)" -- bash -euo pipefail -c '
    test "$(id -u)" != 0
    RONDA_LOG_LEVEL=warning ronda serve --port 0 --example > printed &
    until grep -q "is serving" printed; do kill -0 $!; sleep 1; done
    cat printed
    grep -q "^Schedule: " printed
    ronda backup - | ronda restore - --data-dir restored
    ronda audit --data-dir restored | grep -c made > /dev/null
    kill $! && wait $!
'
echo "The image plans the example."
