# shellcheck shell=bash
# Finds the tools that a script needs. On Debian and its relatives it installs those that are
# missing; elsewhere it names them. Source it from the top of the repository.

readonly LOWEST_NODE=20
# Debian 12's own Node.js is too old, so there a newer one comes from npm into this folder.
readonly LOCAL_NODE=$PWD/build/node
export PATH=$LOCAL_NODE/node_modules/node/bin:$PATH

has_command() { command -v "$1" >/dev/null; }

has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [[ -f $folder/$1 ]] && return
  done
  return 1
}

# A tool is a command or a header; this prints the Debian package that holds it.
debian_package() {
  case $1 in
    c++) echo g++ ;;
    clang++) echo clang ;;
    doctest/doctest.h) echo doctest-dev ;;
    emcc) echo emscripten ;;
    firefox) echo firefox-esr ;;
    lowriter) echo libreoffice-writer ;;
    ninja) echo ninja-build ;;
    nlohmann/json.hpp) echo nlohmann-json3-dev ;;
    node) echo nodejs ;;
    sanitizers) echo libclang-rt-dev ;;
    soffice) echo libreoffice-calc ;;
    *) echo "$1" ;;
  esac
}

has_tool() {
  case $1 in
    */*) has_header "$1" ;;
    chromium) has_command chromium || has_command chromium-browser || has_command google-chrome ;;
    firefox) has_command firefox-esr || has_command firefox ;;
    sanitizers) clang++ -fsanitize=address,undefined -x c++ - -o /dev/null <<<'int main() {}' 2>/dev/null ;;
    *) has_command "$1" ;;
  esac
}

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

need_tools() {
  local tool missing=() packages=()
  for tool in "$@"; do
    has_tool "$tool" || { missing+=("$tool") && packages+=("$(debian_package "$tool")"); }
  done
  ((${#missing[@]})) || return 0
  if ! has_command apt-get || { ((EUID != 0)) && ! has_command sudo; }; then
    fail "Missing: ${missing[*]}." "Install them (Debian calls them ${packages[*]}) and run this again."
  fi
  echo "Installing ${packages[*]}" >&2
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${packages[@]}" >&2
}

node_is_recent() { (($(node -p 'parseInt(process.versions.node)') >= LOWEST_NODE)); }

need_node() {
  need_tools node
  need_tools npm
  node_is_recent && return
  echo "Node.js $(node --version) is too old; installing a newer one into build/node" >&2
  npm install --prefix "$LOCAL_NODE" --no-save --no-audit --no-fund node@22 >&2
  hash -r
  node_is_recent || fail "Missing: Node.js $LOWEST_NODE or later."
}

need_npm_packages() {
  need_node
  npm ls --include=dev >/dev/null 2>&1 || npm ci --include=dev --no-audit --no-fund >&2
}

# How many compilers to run at once.
jobs_at_once() { echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}"; }

# Runs a command, and shows what it printed only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || fail "$output"
}
