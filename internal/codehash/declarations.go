package codehash

// A declaration is a top-level name. A method counts as one of its receiver's type.
type declaration struct {
	name string
	// value says that it is a constant or a variable.
	value bool
}

// declarations lists what a file declares. It has to be quick, since every file of
// algorithms and problems is asked, whichever of them are in use.
func declarations(source string) (all []declaration) {
	l := &lexer{source: source}
	for token := l.next(); token != ""; token = l.next() {
		var names []string
		switch token {
		case "func":
			names = []string{l.functionName()}
		case "const", "var", "type":
			names = l.specNames()
		}
		for _, name := range names {
			all = append(all, declaration{name, token == "const" || token == "var"})
		}
	}
	return all
}

// functionName reads the rest of a function, and returns its name or its receiver's type.
func (l *lexer) functionName() string {
	name := l.next()
	if name != "(" {
		l.skipStatement(l.next())
		return name
	}
	inTypeParameters := false
	for token := l.next(); token != ")" && token != ""; token = l.next() {
		inTypeParameters = inTypeParameters || token == "["
		if !inTypeParameters && classes[token[0]] == letter {
			name = token
		}
	}
	l.skipStatement(l.next())
	return name
}

// specNames reads what follows const, var or type, alone or as a group.
func (l *lexer) specNames() (names []string) {
	token := l.next()
	grouped := token == "("
	if grouped {
		token = l.next()
	}
	for ; token != ")" && token != ""; token = l.next() {
		if classes[token[0]] != letter {
			continue // a //go: line
		}
		names = append(names, token)
		for token = l.next(); token == ","; token = l.next() {
			names = append(names, l.next())
		}
		if l.skipStatement(token) == ")" || !grouped {
			break
		}
	}
	return names
}

// skipStatement reads from token to the end of its statement or of the group around
// that, and returns the token that ends it.
func (l *lexer) skipStatement(token string) string {
	for depth := 0; token != ""; token = l.next() {
		switch {
		case depth == 0 && (token == lineEnd || token == ";" || token == ")"):
			return token
		case token == "{":
			l.skipBlock()
		case token == "(", token == "[":
			depth++
		case token == ")", token == "]":
			depth--
		}
	}
	return ""
}
