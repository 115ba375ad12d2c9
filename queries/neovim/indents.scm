[")" "]" "}"] @indent.branch
