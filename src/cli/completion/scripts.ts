// Each script hands over the words so far, and takes back one suggestion a line, or `/` for "a
// file". What comes back is only ever a quoted value: `compgen -W` or `eval` would expand it.

// COMP_WORDS is split at `@` and `=` too, and bash replaces only the last piece, which is $2.
const BASH = `_tumbler() {
  local line=\${COMP_LINE:0:COMP_POINT} words word last
  IFS=$' \\t' read -a words <<< "$line"
  [[ $line == *[[:blank:]] && $line != *'\\ ' ]] && words+=('')
  last=\${words[\${#words[@]}-1]}
  COMPREPLY=()
  while IFS= read -r word; do
    if [[ $word == / ]]; then
      compopt -o default 2>/dev/null
    elif [[ -n $word ]]; then
      COMPREPLY+=("\${word:\${#last}-\${#2}}")
    fi
  done <<< "$(command tumbler completion -- "\${words[@]:1}" 2>/dev/null </dev/null)"
}
if type compopt >/dev/null 2>&1; then
  complete -F _tumbler tumbler
else
  complete -o default -F _tumbler tumbler
fi`;

const ZSH = `#compdef tumbler
_tumbler() {
  local -a found
  found=(\${(f)"$(command tumbler completion -- "\${(@Q)words[2,CURRENT]}" 2>/dev/null </dev/null)"})
  if [[ $found[1] == / ]]; then
    compset -P '--*='
    _files
  else
    compadd -M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}' -a found
  fi
}
if [[ $funcstack[1] == _tumbler ]]; then
  _tumbler "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _tumbler tumbler
fi`;

const FISH = `function __tumbler_complete
    set -l words (commandline -opc)
    set -e words[1]
    set -l last (commandline -ct)
    set -l found (command tumbler completion -- $words "$last" 2>/dev/null </dev/null)
    if test "$found" = /
        set -l option (string match -r -- '^--[^=]*=' "$last")
        printf '%s\\n' "$option"(__fish_complete_path (string replace -r -- '^--[^=]*=' '' "$last"))
    else
        string join \\n -- $found
    end
end
complete -c tumbler -f -a '(__tumbler_complete)'`;

export const SCRIPTS: ReadonlyMap<string, string> = new Map([
  ['bash', BASH],
  ['zsh', ZSH],
  ['fish', FISH],
]);
