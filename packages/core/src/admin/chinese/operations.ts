/** The hub's own failures, its jobs, price lists and sources. */
export const OPERATIONS = {
  "The hub's database does not answer": 'Hub 的数据库没有响应',
  'Check it, and try again': '请检查后重试',
  'The hub failed': 'Hub 出现内部错误',
  'Check /api/health; its log has the cause, under the request id {id}':
    '请查看 /api/health；原因记录在日志中，请求 ID 为 {id}',
  'No bodies are kept for this request': '没有保留此请求的正文',
  'They are kept for {days} days, and only while capture is on': '正文只在开启抓取时记录，并保留 {days} 天',
  'These bodies were sealed with another ENCRYPTION_KEY, and cannot be read':
    '这些正文是用另一个 ENCRYPTION_KEY 加密的，无法读取',
  'No worker took the test message': '没有 Worker 处理这条测试消息',
  'Check that `cch worker` runs, with ENCRYPTION_KEY set': '请确认 cch worker 正在运行，且已设置 ENCRYPTION_KEY',
  'No worker has a job of this name': '没有 Worker 提供此名称的任务',
  'Use one that GET /api/jobs lists, or start `cch worker`': '请使用 GET /api/jobs 列出的名称，或启动 cch worker',
  'No worker takes backups': '没有 Worker 执行备份',
  'Start `cch worker` with ENCRYPTION_KEY and BACKUP_DIR set': '请设置 ENCRYPTION_KEY 和 BACKUP_DIR 后启动 cch worker',
  '{count} backups are being downloaded already': '已有 {count} 份备份正在下载',
  'Try again when one has ended': '请等其中一份结束后重试',
  'The hub has no address for a price list': 'Hub 没有设置价格表地址',
  'Set priceSyncUrl in its settings, or upload a list': '请在设置中填写价格表地址（priceSyncUrl），或上传价格表',
  'No price was changed': '价格未作任何更改',
  'This hub does not have the hidden part of this address': 'Hub 中没有此地址被隐藏的部分',
  'Give the whole address, with its token': '请填写包含令牌的完整地址',
  'This CLIProxyAPI keeps no log file': '此 CLIProxyAPI 没有保存日志文件',
  'Turn on logging-to-file in its configuration': '请在其配置中开启 logging-to-file',
  '{folder} cannot be written ({code})': '无法写入 {folder}（{code}）',
  'Make room there, or correct BACKUP_DIR': '请腾出空间，或更正 BACKUP_DIR',
  "The price list's address is sealed, and this process cannot open it": '价格表地址已加密，而此进程无法解密',
  "Give it the hub's ENCRYPTION_KEY, or set priceSyncUrl again":
    '请为它设置 Hub 的 ENCRYPTION_KEY，或重新设置 priceSyncUrl',
  'This source has no proxy to read': '此数据源没有可读取的代理',
  'Give it a url and a key': '请为它填写地址和密钥',
  'The management key was refused': '管理密钥被拒绝',
  'Enter it anew': '请重新填写',
  'The management key cannot be opened': '无法解密管理密钥',
  "Give this service the hub's ENCRYPTION_KEY, or enter the key anew":
    '请为此服务设置 Hub 的 ENCRYPTION_KEY，或重新填写密钥',
  'A key needs the address to send it to': '填写密钥时须同时填写地址',
  'A new url needs the management key': '更换地址后须重新填写管理密钥',
  'Another source has this name': '已有数据源使用此名称',
  'CLIProxyAPI has neither /usage-queue nor /usage here': '此处的 CLIProxyAPI 既没有 /usage-queue，也没有 /usage',
  "Check the source's url, and that the proxy has a management key": '请检查数据源地址，并确认代理设置了管理密钥',
  'Its versions 6.10.0 to 6.10.7 have neither': '它的 6.10.0 至 6.10.7 版本两者都没有',
  'The key is not sent again, since five failures ban the hub': '连续失败五次会被封禁，因此 Hub 不再发送此密钥',
  'Enter it anew; from another machine, allow-remote must be on too':
    '请重新填写；如果 Hub 在另一台机器上，还须开启 allow-remote',
  "Check the proxy, and the source's url": '请检查代理和数据源地址',
  "The reply is not one of CLIProxyAPI's": '响应不是来自 CLIProxyAPI',
  "Check the source's url": '请检查数据源地址',
  "Check the address: it must give a list in LiteLLM's format, with no redirect":
    '请检查地址：它必须直接返回 LiteLLM 格式的价格表，不能重定向',
  '{url} did not give valid JSON': '{url} 返回的不是有效的 JSON',
  'The list moves {moved} of {known} known prices by over {times} times, such as that of {model}':
    '价格表使 {known} 个已知价格中的 {moved} 个变动超过 {times} 倍，例如 {model}',
  'Check that its rates are US dollars for one token; a price that has truly moved so far can be set by hand':
    '请确认费率的单位是美元每 Token；确实变动如此之大的价格可以手动设置',
  'This has no prices': '其中没有价格',
  "Give a list in LiteLLM's format: an object of models, each with an input_cost_per_token":
    '请提供 LiteLLM 格式的价格表：以模型为键的对象，每个模型都有 input_cost_per_token',
  "Give a list in LiteLLM's format: an object of models": '请提供 LiteLLM 格式的价格表：以模型为键的对象',
  'The list has over {count} models': '价格表中的模型超过了 {count} 个',
  'Give a shorter one': '请提供较短的价格表',
  "{count} of the list's {total} prices are malformed or absurd, such as that of {model}":
    '价格表的 {total} 个价格中有 {count} 个格式错误或不合理，例如 {model}',
  'A rate is a number of US dollars for one token, up to {maximum}': '费率是每个 Token 的美元金额，最大为 {maximum}',
  'Redis, which holds the live state, does not answer': '保存实时状态的 Redis 没有响应',
};
