version = 1
name = danger
marker = DangerID: danger-id-
marker = data-meta="generated_by_
marker = data-danger-table

major = :no_entry_sign:
major = 🚫
minor = :warning:
minor = ⚠
severity = minor

description = danger-id-
description = generated_by_
