#!/usr/bin/env bash
# Installs a build under a new prefix, runs the main job from there, and builds the example against it.
# usage: install.sh SOURCE BUILD DEMO_SOUNDS
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export HOME=$work XDG_CACHE_HOME=$work XDG_CONFIG_HOME=$work
cmake --install "$2" --prefix "$work/usr" >/dev/null
cd "$work"
mkdir sounds
cp "$3"/drum_*.flac sounds
target=$3/loop_amen.flac

QT_QPA_PLATFORM=offscreen usr/bin/smalti --version
usr/bin/smalti-cli add cli.smalti sounds
usr/bin/smalti-cli mosaic cli.smalti "$target" -o cli.wav

cmake -S usr/share/doc/smalti/docs/example -B example -G Ninja -DCMAKE_PREFIX_PATH="$work/usr" >/dev/null
cmake --build example
example/example api.smalti sounds "$target" api.wav >matches.txt
(($(grep -c ' Hz$' matches.txt) == 3))
cmp cli.wav api.wav
(($(find usr/include -type f | wc -l) == 1))

# A program that was compiled with the first release's header, and asks for its library by name, gives the same.
library=$(dirname "$(find "$work/usr" -name libsmalti.so.0)")
c++ -std=c++17 -I "$1/tests/data/release-0.1" "$1/docs/example/example.cpp" -o first-release \
    -L "$library" -l:libsmalti.so.0 -Wl,-rpath,"$library"
./first-release first.smalti sounds "$target" first.wav | cmp - matches.txt
cmp cli.wav first.wav

# Both the program and the library must find the host of plug-ins. Without it the node would be missing, and left out.
mkdir one
cp "$3/drum_cymbal_closed.flac" one
usr/bin/smalti-cli add lv2.smalti one
usr/bin/smalti-cli mosaic lv2.smalti "$target" -o dry.wav
usr/bin/smalti-cli effect lv2.smalti --node 1 http://drobilla.net/plugins/mda/Overdrive drive=1 muffle=1
usr/bin/smalti-cli mosaic lv2.smalti "$target" -o cli.wav
example/example lv2.smalti one "$target" api.wav >/dev/null
cmp cli.wav api.wav
if cmp -s dry.wav api.wav; then
    exit 1
fi

desktop-file-validate usr/share/applications/*.desktop
# AppStream 1.0 warns that there is no home page. Any other warning or error is a fault.
appstreamcli validate --no-net --no-color usr/share/metainfo/*.xml >findings.txt || grep -q url-homepage-missing findings.txt
if grep '^[EW]:' findings.txt | grep -v url-homepage-missing; then
    exit 1
fi
zgrep -q 'SS texture' usr/share/man/man1/smalti-cli.1.gz
