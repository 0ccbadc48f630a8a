package command

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// The commands under test are this test program, run as "program act ROLE ARGUMENT".
func TestMain(m *testing.M) {
	if len(os.Args) == 4 && os.Args[1] == "act" {
		act(os.Args[2], os.Args[3])
		return
	}
	os.Exit(m.Run())
}

func actor(t *testing.T, role, argument string) Command {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return Command{Args: []string{self, "act", role, argument}, Dir: t.TempDir(), Timeout: DefaultTimeout}
}

func act(role, argument string) {
	input := bufio.NewScanner(os.Stdin)
	switch role {
	case "problem": // the sum of squares, with x1 ≥ 1
		for input.Scan() {
			var request struct{ X []float64 }
			must(json.Unmarshal(input.Bytes(), &request))
			x := request.X
			fmt.Printf(`{"objective": %v, "constraints": [%v, -1], "note": "extra"}`+"\r\n\n", x[0]*x[0]+x[1]*x[1], 1-x[0])
		}
		must(os.WriteFile("closed", nil, 0o600))
	case "seed":
		for input.Scan() {
			fmt.Printf(`{"objective": %s}`+"\n", os.Getenv("REPRISE_SEED"))
		}
	case "repeat": // answers every line with the argument, and keeps what it reads
		fmt.Fprintln(os.Stderr, "ready")
		log, err := os.Create("heard")
		must(err)
		for input.Scan() {
			_, _ = fmt.Fprintln(log, input.Text())
			fmt.Println(argument)
		}
	case "once": // writes the argument and exits, without reading
		fmt.Println(argument)
	case "family":
		startGrandchild()
		misbehave(argument, input)
	case "harness": // stands in for reprise, with a family of its own
		_, _ = solve(context.Background(), sampler{}, asProblem(Command{Args: []string{os.Args[0], "act", "family", "hang"}, Timeout: DefaultTimeout}))
	case "recite": // answers with each line of the argument in turn, and keeps what it reads
		log, err := os.Create("heard")
		must(err)
		for line := range strings.Lines(argument + "\n") {
			input.Scan()
			_, _ = fmt.Fprintln(log, input.Text())
			fmt.Print(line)
		}
		input.Scan()
		_, _ = fmt.Fprintln(log, input.Text())
	case "sleep":
		time.Sleep(time.Minute)
	}
}

// startGrandchild leaves a sleeper that holds all three pipes, and notes both ids.
func startGrandchild() {
	grandchild := exec.Command(os.Args[0], "act", "sleep", "")
	grandchild.Stdin, grandchild.Stdout, grandchild.Stderr = os.Stdin, os.Stdout, os.Stderr
	must(grandchild.Start())
	must(os.WriteFile("ids.part", fmt.Append(nil, os.Getpid(), grandchild.Process.Pid), 0o600))
	must(os.Rename("ids.part", "ids"))
}

func misbehave(how string, input *bufio.Scanner) {
	const fine = `{"objective": 1, "x": [0, 0]}`
	fmt.Fprint(os.Stderr, strings.Repeat("chatter\n", 20_000), "\x1b[31mlast \xffwords\n")
	switch how {
	case "crash":
		input.Scan()
		fmt.Println(fine)
		os.Exit(3)
	case "garble":
		fmt.Println("Starting solver...")
	case "flood":
		for chunk := strings.Repeat("x", 1<<16); ; {
			_, _ = io.WriteString(os.Stdout, chunk)
		}
	case "linger":
		for input.Scan() {
			fmt.Println(fine)
		}
	}
	time.Sleep(time.Minute)
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}
