version = 1
name = codeslick
login = codeslick-security-scanner

limited = Monthly Limit Reached
