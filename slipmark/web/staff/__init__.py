"""The pages for instructors and assistants. Each module admits only the roles that it names at its top."""
