export default { kit: '', rooms: '', values: [], interactions: [] };
