// Mylab is the whole reprise command line, with one more algorithm and one more problem.
package main

import "reprise/cli"

func main() { cli.Main() }
