{"code": 0, "summary": {"cost": 150, "routes": 2}, "unassigned": [], "routes": [
{"vehicle": 9, "cost": 30, "steps": [{"type": "start"}, {"type": "job", "id": 22}, {"type": "end"}]},
{"vehicle": 7, "cost": 120, "steps": [{"type": "start"}, {"type": "job", "id": 21}, {"type": "pickup", "id": 31}, {"type": "delivery", "id": 32}, {"type": "end"}]}]}
