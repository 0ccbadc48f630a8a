#!/usr/bin/env bash
# What `make bench` runs: builds the peers, then measures bin/reprise beside them.
# docs/performance.md has the method.
#
#   benchmarks/run.sh [-rounds N] [optimisers|structures|cec|workers|growth|memory|python]...
#
# With no arguments it measures everything, the store's overhead too. Exit status:
# 0 every target is met; 1 one is missed; 2 something is lacking or failed.
set -Eeuo pipefail
cd "$(dirname "$0")/.."
trap 'exit 2' ERR

packages=(g++ libpagmo-dev libeigen3-dev python3-scipy libopenblas0-serial time)

lacking() {
	echo "benchmarks/run.sh: $*" >&2
	exit 2
}

install_packages() {
	local package missing=() as_root=()
	if ! command -v dpkg-query >/dev/null; then
		echo "This is not Debian or Ubuntu. Going on as if the like of these were installed: ${packages[*]}" >&2
		return
	fi
	for package in "${packages[@]}"; do
		[[ $(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null || true) == installed* ]] || missing+=("$package")
	done
	((${#missing[@]} > 0)) || return 0
	((EUID == 0)) || as_root=(sudo --non-interactive)
	echo "Installing ${missing[*]}" >&2
	if ! { "${as_root[@]}" apt-get -qq update &&
		"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends "${missing[@]}" >/dev/null; }; then
		lacking "packages are missing; install them with: sudo apt-get install ${missing[*]}"
	fi
}

cxx=("${CXX:-g++}" -std=c++17 -O3 -DNDEBUG)
libraries=(-lpagmo -lboost_serialization -ltbb)

# The two programs differ only in how the objectives are compiled. -ffast-math lets GCC
# call glibc's vector cosine.
build_pagmo() {
	"${cxx[@]}" -I/usr/include/eigen3 -c benchmarks/peers/pagmo.cpp -o "$built/pagmo.o"
	"${cxx[@]}" -march=native -c benchmarks/peers/objectives.cpp -o "$built/plain.o"
	"${cxx[@]}" -march=native -ffast-math -c benchmarks/peers/objectives.cpp -o "$built/fast.o"
	"${cxx[@]}" "$built/pagmo.o" "$built/plain.o" -o "$built/pagmo" "${libraries[@]}"
	"${cxx[@]}" "$built/pagmo.o" "$built/fast.o" -o "$built/pagmo-fast-math" "${libraries[@]}"
}

describe_machine() {
	echo "- $(bin/reprise --version)"
	echo "- $(sed -n '/^model name/ { s/.*: //p; q }' /proc/cpuinfo), $(nproc) cores, load $(cut -d' ' -f1 /proc/loadavg)"
	dpkg-query --show --showformat '- ${Package} ${Version}\n' "${packages[@]}" 2>/dev/null || true
	echo "- $(go list -m gonum.org/v1/gonum)"
	echo
}

[[ -x bin/reprise ]] || lacking "there is no bin/reprise; run: make build"
install_packages
built=$(mktemp -d)
trap 'rm -rf "$built"' EXIT
[[ (" $* " == *" cec "* || " $* " == *" python "*) && " $* " != *" optimisers "* ]] || build_pagmo
"${cxx[@]}" benchmarks/peers/cec2014.cpp -o "$built/pagmo-cec2014" "${libraries[@]}"
go build -o "$built/" ./benchmarks/speed ./benchmarks/overhead

# Debian may have several BLAS libraries. The serial OpenBLAS spends nothing on threads.
for folder in /usr/lib/*/openblas-serial; do
	export LD_LIBRARY_PATH="$folder${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export OPENBLAS_NUM_THREADS=1

describe_machine
status=0
"$built/speed" -pagmo "$built/pagmo" -python "${PYTHON:-/usr/bin/python3}" "$@" || status=$?
if (($# == 0 && status < 2)); then
	"$built/overhead" || status=$?
fi
exit "$status"
