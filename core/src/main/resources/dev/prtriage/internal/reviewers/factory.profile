version = 1
name = factory
login = factory-droid
