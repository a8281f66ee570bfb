"""French pronunciation: from spoken forms to phones, in context."""
