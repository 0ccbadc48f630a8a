package codehash

// A declaration is a top-level name. A method counts as one of its receiver's type.
type declaration struct {
	name string
	// value says that it is a constant or a variable, and structure that it is a struct type.
	value, structure bool
}

// declarations lists what a file declares. It has to be quick, since every file of
// algorithms and problems is asked, whichever of them are in use.
func declarations(source string) (all []declaration) {
	l := &lexer{source: source}
	for token := l.next(); token != ""; token = l.next() {
		switch token {
		case "func":
			all = append(all, declaration{name: l.functionName()})
		case "const", "var", "type":
			all = append(all, l.specs(token != "type")...)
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

// specs reads what follows const, var or type, alone or as a group.
func (l *lexer) specs(value bool) (all []declaration) {
	token := l.next()
	grouped := token == "("
	if grouped {
		token = l.next()
	}
	for ; token != ")" && token != ""; token = l.next() {
		if classes[token[0]] != letter {
			continue // a //go: line
		}
		all = append(all, declaration{name: token, value: value})
		for token = l.next(); token == ","; token = l.next() {
			all = append(all, declaration{name: l.next(), value: value})
		}
		all[len(all)-1].structure = !value && token == "struct"
		if l.skipStatement(token) == ")" || !grouped {
			break
		}
	}
	return all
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
