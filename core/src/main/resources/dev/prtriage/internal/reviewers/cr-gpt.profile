version = 1
name = cr-gpt
login = cr-gpt

failed = OPENAI_API_KEY
