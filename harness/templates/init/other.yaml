  # Fill in how this starter is built and called. The examples are for Java.
  # The command that builds the starter with a student's files in it, if it needs one. It runs in the starter's folder.
  # build: sh -c 'javac -d classes $(find . -name "*.java")'
  # A command with {file} in it is started once for each case, and that file holds the text of `send`.
  run: # such as java -cp classes Main {file}
  # A toplevel is started once for all cases. It is sent `start`, and after each case a `marker` that prints its word.
  # run: jshell -s --execution local --class-path classes -J-Djava.class.path=classes -
  # toplevel:
  #   start: |
  #     import lang.*;
  #   marker: java.lang.System.out.println("$marker");
  limits:
    startup: 20
  # What to send for each mode. $program is spelled by the notation.
  send:
    eval: $program
    # eval: 'java.lang.System.out.println("answer: " + Interp.eval($program));' # for the toplevel
  # Where the answer is in the output. Without this, it is the last line.
  # answer: '(?s)\A.*answer: (.*)'
  # What the output holds when the program is stuck, and when a part is not written yet.
  errors:
    runtime: '\bStuck\b'
    unsupported: 'UnsupportedOperationException|NotImplementedError'
  notation: notation.yaml
